package org.morphwerk.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeDescription;
import picocli.CommandLine;

/** Lists what programs may rely on: classes, annotator parameters, types, commands and options. */
final class PublicSurface {
  private PublicSurface() {}

  static List<String> lines() throws Exception {
    Set<String> lines = new TreeSet<>();
    for (String name : classNames()) {
      add(Class.forName(name), lines);
    }
    for (TypeDescription type :
        TypeSystemDescriptionFactory.createTypeSystemDescription().getTypes()) {
      if (type.getName().startsWith("org.morphwerk.")) {
        lines.add("type " + type.getName() + " < " + type.getSupertypeName());
        for (FeatureDescription feature : type.getFeatures()) {
          lines.add(
              "type "
                  + type.getName()
                  + ":"
                  + feature.getName()
                  + " "
                  + feature.getRangeTypeName());
        }
      }
    }
    add(Main.allCommands(), lines);
    return List.copyOf(lines);
  }

  /** Those of Lucene's filter are left to its own module. */
  private static List<String> classNames() {
    try (Stream<Path> files =
        Stream.of("components", "evaluation", "pipelines/runner")
            .map(Run.ROOT::resolve)
            .flatMap(PublicSurface::walk)) {
      return files
          .map(file -> Run.ROOT.relativize(file).toString().replace(File.separatorChar, '.'))
          .filter(
              name ->
                  name.matches(
                      ".*\\.src\\.main\\.java\\.org\\.morphwerk(\\.(?!internal|support|fst)[a-z]+)+\\.[A-Z]\\w+\\.java"))
          .map(
              name ->
                  name.substring(
                      name.lastIndexOf("org.morphwerk."), name.length() - ".java".length()))
          .toList();
    }
  }

  private static Stream<Path> walk(Path folder) {
    try {
      return Files.walk(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void add(Class<?> type, Set<String> lines) throws IllegalAccessException {
    if (!Modifier.isPublic(type.getModifiers())) {
      return;
    }
    List<Executable> members = new ArrayList<>(List.of(type.getConstructors()));
    members.addAll(List.of(type.getDeclaredMethods()));
    // A superclass that is not public has no lines of its own.
    Class<?> base = type.getSuperclass();
    if (base != null && !Modifier.isPublic(base.getModifiers())) {
      Stream.of(base.getDeclaredMethods())
          .filter(
              method ->
                  Stream.of(type.getDeclaredMethods())
                      .noneMatch(
                          own -> !own.isSynthetic() && own.getName().equals(method.getName())))
          .forEach(members::add);
    }
    for (Executable member : members) {
      if (Modifier.isPublic(member.getModifiers()) && !member.isSynthetic()) {
        lines.add(
            type.getName()
                + " "
                + member
                    .toGenericString()
                    .replace(member.getDeclaringClass().getName() + ".", "")
                    .replaceAll("public |synchronized |final |\\b([a-z_]+\\.)+", ""));
      }
    }
    for (Field field : type.getDeclaredFields()) {
      if (Modifier.isPublic(field.getModifiers())) {
        lines.add(
            type.getName()
                + " "
                + field.getName()
                + (field.getType() == String.class ? " = " + field.get(null) : ""));
      }
    }
    for (Class<?> inner : type.getDeclaredClasses()) {
      add(inner, lines);
    }
  }

  private static void add(CommandLine command, Set<String> lines) {
    command.getCommandSpec().options().stream()
        .filter(option -> !option.inherited())
        .flatMap(option -> Stream.of(option.names()))
        .forEach(name -> lines.add(command.getCommandSpec().qualifiedName() + " " + name));
    command.getSubcommands().values().forEach(inner -> add(inner, lines));
  }
}
