package org.morphwerk.inflection.support.rules;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.morphwerk.core.SourceLocation;
import org.morphwerk.core.support.ModelInput;
import org.morphwerk.core.support.ModelOutput;
import org.morphwerk.support.features.Declarations;
import org.morphwerk.support.features.FeatureSet;
import org.morphwerk.support.features.FeatureSpace;

/**
 * Rules in a model file: the declarations, the alphabet, the nodes with their clauses, the branches
 * and the guesses. Patterns are stored as automata, so loading compiles nothing.
 */
public final class RulesFile {
  private final ModelInput in;
  private final FeatureSpace space;
  private final Alphabet alphabet;

  private RulesFile(ModelInput in, FeatureSpace space) {
    this.in = in;
    this.space = space;
    alphabet = new Alphabet(in.readInts());
  }

  public static void write(Rules rules, ModelOutput out) {
    rules.declarations().write(out);
    List<Node> nodes = new ArrayList<>();
    Map<Node, Integer> numbers = new HashMap<>();
    for (Branch branch : rules.network().branches()) {
      branch.nodes().stream()
          .filter(node -> numbers.putIfAbsent(node, nodes.size()) == null)
          .forEach(nodes::add);
    }
    out.writeInts(rules.network().alphabet().letters());
    out.writeList(
        nodes,
        node -> {
          out.writeString(node.name());
          out.writeString(node.gloss());
          write(node.place(), out);
          out.writeList(node.clauses(), clause -> write(clause, out));
        });
    out.writeList(
        rules.network().branches(),
        branch -> {
          out.writeList(branch.nodes(), node -> out.writeCount(requireNonNull(numbers.get(node))));
          branch.features().write(out);
          out.writeDouble(branch.score());
        });
    out.writeList(
        rules.guesses().lines(),
        line -> {
          line.features().write(out);
          WordPattern pattern = line.pattern();
          out.writeBoolean(pattern != null);
          if (pattern != null) {
            pattern.write(out);
          }
          out.writeDouble(line.weight());
          out.writeBoolean(line.needsTag());
        });
  }

  /** Leaves out the folder, so that the bytes do not depend on it. */
  private static void write(SourceLocation place, ModelOutput out) {
    out.writeString(new File(place.source()).getName());
    out.writeCount(place.line());
  }

  private static void write(Clause clause, ModelOutput out) {
    write(clause.place(), out);
    out.writeString(clause.text());
    clause.pattern().write(out);
    out.writeList(
        clause.variants(),
        operations ->
            out.writeList(
                operations,
                operation -> {
                  out.writeBoolean(operation instanceof Operation.Edit);
                  if (operation instanceof Operation.Edit edit) {
                    out.writeString(edit.site().name());
                    out.writeCount(edit.anchor() + 1L);
                    write(edit.removed(), out);
                    write(edit.written(), out);
                  } else if (operation instanceof Operation.Mapping mapping) {
                    out.writeCount(mapping.anchor());
                    out.writeList(
                        mapping.map().entrySet(),
                        pair -> {
                          out.writeString(pair.getKey());
                          out.writeString(pair.getValue());
                        });
                  }
                }));
    out.writeList(
        new TreeMap<>(clause.members()).entrySet(),
        members -> {
          out.writeCount(members.getKey());
          out.writeStrings(members.getValue());
        });
  }

  private static void write(List<Operation.Piece> pieces, ModelOutput out) {
    out.writeList(
        pieces,
        piece -> {
          out.writeString(piece.literal());
          out.writeCount(piece.stretch() + 1L);
        });
  }

  // Reading is done in loops, since each lambda costs a millisecond while the JVM is starting.
  public static Rules read(ModelInput in) {
    Declarations declarations = Declarations.read(in);
    RulesFile file = new RulesFile(in, declarations.space());
    Network network = file.network();
    List<GuessRules.Line> guesses = new ArrayList<>();
    for (int left = in.readSize(1); left > 0; left--) {
      FeatureSet features = file.space.read(in);
      in.require(features.values(Declarations.POS).size() == 1, "a guess has no part of speech");
      guesses.add(
          new GuessRules.Line(
              features,
              in.readBoolean() ? WordPattern.read(in, file.alphabet) : null,
              in.readDouble(),
              in.readBoolean()));
    }
    return new Rules(declarations, network, new GuessRules(guesses, network));
  }

  private Network network() {
    List<Node> nodes = new ArrayList<>();
    for (int left = in.readSize(1); left > 0; left--) {
      String name = in.readString();
      String gloss = in.readString();
      SourceLocation place = place();
      List<Clause> clauses = new ArrayList<>();
      for (int more = in.readSize(1); more > 0; more--) {
        clauses.add(clause());
      }
      nodes.add(new Node(place, name, gloss, clauses));
    }
    List<Branch> branches = new ArrayList<>();
    for (int left = in.readSize(1); left > 0; left--) {
      branches.add(new Branch(in.readReferences(nodes), space.read(in), in.readDouble()));
    }
    return new Network(branches, space, alphabet);
  }

  private SourceLocation place() {
    return new SourceLocation(in.readString(), in.readIndex(Integer.MAX_VALUE), 0, "");
  }

  private Clause clause() {
    SourceLocation place = place();
    String text = in.readString();
    WordPattern pattern = WordPattern.read(in, alphabet);
    int stretches = pattern.stretches().size();
    List<List<Operation>> variants = new ArrayList<>();
    for (int left = in.readSize(1); left > 0; left--) {
      List<Operation> operations = new ArrayList<>();
      for (int more = in.readSize(1); more > 0; more--) {
        operations.add(in.readBoolean() ? edit(stretches) : mapping(stretches));
      }
      variants.add(operations);
    }
    Map<Integer, List<String>> members = new HashMap<>();
    for (int left = in.readSize(1); left > 0; left--) {
      members.put(in.readIndex(stretches), in.readStrings());
    }
    return new Clause(place, text, pattern, variants, members);
  }

  private Operation edit(int stretches) {
    Operation.Site site = in.readEnum(Operation.Site.values());
    int anchor = in.readIndex(stretches + 1) - 1;
    in.require(
        anchor >= 0 || site == Operation.Site.PREFIX || site == Operation.Site.SUFFIX,
        "an edit has no place");
    return new Operation.Edit(site, anchor, pieces(stretches), pieces(stretches));
  }

  private List<Operation.Piece> pieces(int stretches) {
    List<Operation.Piece> pieces = new ArrayList<>();
    for (int left = in.readSize(2); left > 0; left--) {
      pieces.add(new Operation.Piece(in.readString(), in.readIndex(stretches + 1) - 1));
    }
    return pieces;
  }

  private Operation mapping(int stretches) {
    int anchor = in.readIndex(stretches);
    Map<String, String> map = new LinkedHashMap<>();
    for (int left = in.readSize(2); left > 0; left--) {
      map.put(in.readString(), in.readString());
    }
    return new Operation.Mapping(anchor, map);
  }
}
