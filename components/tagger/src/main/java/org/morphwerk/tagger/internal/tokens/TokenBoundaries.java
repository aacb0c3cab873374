package org.morphwerk.tagger.internal.tokens;

import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.morphwerk.tagger.internal.corpus.FeatureList;
import org.morphwerk.tagger.internal.corpus.Orthography;
import org.morphwerk.tagger.internal.corpus.Vocabulary;

/**
 * The places in one paragraph where a token may end, and their features. A run is the text between
 * two spaces, and a piece is a stretch of letters, a stretch of digits, or any other character.
 */
final class TokenBoundaries {
  /** How far features look along a run, which keeps the time linear. */
  private static final int REACH = 24;

  private static final Pattern ADDRESS =
      Pattern.compile(
          "(?:https?://|www\\.)[^ <>\"“”«»]*[\\p{L}\\d/]"
              + "|(?<![\\w.+-])[\\w.+-]{1,64}+@(?:[\\w-]{1,63}+\\.){1,8}\\p{L}{2,}");

  private final String text;
  private final String lower;
  private final String kinds;
  private final Vocabulary vocabulary;

  /** The offsets inside web and e-mail addresses. */
  private final BitSet inAddress = new BitSet();

  TokenBoundaries(String text, Vocabulary vocabulary) {
    this.text = text;
    this.vocabulary = vocabulary;
    lower = vocabulary.spelling().lower(text);
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      chars[i] = Orthography.kind(chars[i]);
    }
    kinds = new String(chars);
    if (text.indexOf('@') >= 0 || text.contains("://") || text.contains("www.")) {
      for (Matcher address = ADDRESS.matcher(text); address.find(); ) {
        inAddress.set(address.start() + 1, address.end());
      }
    }
  }

  private char kind(int at) {
    return at < 0 || at >= kinds.length() ? ' ' : kinds.charAt(at);
  }

  private static boolean isLetter(char kind) {
    return kind == 'x' || kind == 'X' || kind == 'c';
  }

  /** Tells whether an offset lies inside a piece, where few treebanks ever cut. */
  boolean isInPiece(int at) {
    char before = kind(at - 1);
    char after = kind(at);
    return isLetter(before) ? isLetter(after) : before == 'd' && after == 'd';
  }

  /** Tells whether an offset lies inside an address, an emoji or a letter with its accents. */
  boolean isProtected(int at) {
    char after = text.charAt(at);
    if (after < 0x300) {
      return inAddress.get(at);
    }
    int type = Character.getType(after);
    return inAddress.get(at)
        || Character.isLowSurrogate(after)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || after == '\u200D'
        || text.charAt(at - 1) == '\u200D'
        || Character.getType(text.codePointAt(at)) == Character.MODIFIER_SYMBOL
        || endsFlag(at);
  }

  /** A flag is two regional indicators. */
  private boolean endsFlag(int at) {
    int count = 0;
    for (int i = at; i >= 0 && count < REACH && isRegional(text.codePointAt(i)); i -= 2) {
      count++;
    }
    return count > 0 && count % 2 == 0;
  }

  private static boolean isRegional(int c) {
    return c >= 0x1F1E6 && c <= 0x1F1FF;
  }

  /** Returns the kind of a place inside a piece by its characters' classes. */
  long broadKind(int at) {
    return FeatureList.of(1, kind(at - 1), kind(at));
  }

  /** Does the same by its letters, for the few words that a treebank cuts, such as "do|nt". */
  long narrowKind(int at) {
    return FeatureList.hash(lower, at - 2, at + 2);
  }

  /** Returns the kind of the spaces between two offsets. */
  long spaceKind(int from, int to) {
    return FeatureList.of(2, kind(from - 1), kind(to));
  }

  private int pieceStart(int end) {
    int at = Math.max(0, end - 1);
    while (end - at < REACH && isInPiece(at)) {
      at--;
    }
    return at;
  }

  private int pieceEnd(int start) {
    int at = Math.min(text.length(), start + 1);
    while (at - start < REACH && isInPiece(at)) {
      at++;
    }
    return at;
  }

  /**
   * Returns the features of a place.
   *
   * @param start where the current token starts
   * @param from the place
   * @param to the same, or where the spaces at the place end
   */
  long[] features(int start, int from, int to) {
    int gap = to > from ? 1 : 0;
    int first = Math.max(start, from - REACH);
    int runEnd = to;
    while (runEnd - to < REACH && kind(runEnd) != ' ') {
      runEnd++;
    }
    int next = runEnd;
    while (next - runEnd < REACH && next < text.length() && kind(next) == ' ') {
      next++;
    }
    long signs = kind(from - 1) * 0x20000L + 2L * kind(to) + gap;
    int leftStart = pieceStart(from);
    int rightEnd = pieceEnd(to);
    long left = FeatureList.hash(lower, leftStart, from);
    long right = FeatureList.hash(lower, to, rightEnd);
    long tokenShape = FeatureList.hash(Orthography.shape(text.substring(first, from)));
    long restShape = FeatureList.hash(Orthography.shape(text.substring(to, runEnd)));
    FeatureList features = new FeatureList();
    features.add(1, gap);
    features.add(2, signs);
    features.add(3, broadClass(from - 1), broadClass(to), gap);
    features.add(
        4, signs, FeatureList.hash(kinds, from - 2, from), FeatureList.hash(kinds, to, to + 2));
    features.add(5, signs, FeatureList.hash(kinds, to, to + 4));
    features.add(6, signs, FeatureList.hash(kinds, from - 4, from));
    features.add(7, signs, left);
    features.add(8, signs, right);
    features.add(9, signs, FeatureList.hash(lower, pieceStart(leftStart), from));
    features.add(10, signs, FeatureList.hash(lower, to, pieceEnd(rightEnd)));
    features.add(11, signs, tokenShape);
    features.add(12, signs, restShape);
    features.add(13, gap, tokenShape, restShape);
    features.add(14, signs, FeatureList.hash(lower, first, from));
    features.add(15, signs, FeatureList.hash(lower, from - 2, from));
    features.add(
        16, gap, FeatureList.hash(lower, from - 1, from), FeatureList.hash(lower, to, to + 2));
    features.add(
        17, gap, FeatureList.hash(lower, from - 2, from), FeatureList.hash(lower, to, to + 1));
    long following = runEnd - to == 1 ? FeatureList.hash(kinds, next, next + 2) : 0;
    features.add(18, signs, following, Math.min(from - first, 6));
    features.add(19, signs, following, tokenShape);
    addVocabulary(features, signs, first, from, rightEnd, runEnd);
    if (runEnd - to == 1) {
      addFinalSign(features, signs, lower.substring(first, from), next);
    }
    if (gap == 0 && isInPiece(from)) {
      addUnspaced(features, from);
    }
    return features.toArray();
  }

  /** Dashes, quotes and brackets that the treebank lacks behave as others of their class do. */
  private int broadClass(int at) {
    char kind = kind(at);
    return isLetter(kind) || kind == 'd' ? -1 : Character.getType(text.charAt(at));
  }

  private int frequency(int from, int to) {
    return Math.min(3, FeatureList.bucket(vocabulary.count(lower.substring(from, to))));
  }

  /** Adds whether the vocabulary has the tokens that a cut would make, and those of no cut. */
  private void addVocabulary(
      FeatureList features, long signs, int first, int at, int rightEnd, int runEnd) {
    int cut = frequency(first, at);
    int joined = frequency(first, rightEnd);
    int further = pieceEnd(rightEnd);
    int longer = further > runEnd ? -1 : frequency(first, further);
    features.add(20, signs, cut, joined);
    features.add(21, signs, longer, cut);
    features.add(22, signs, frequency(first, runEnd), frequency(at, runEnd));
    features.add(23, Math.max(joined, longer), cut);
    features.add(24, signs, vocabulary.usualPos(lower.substring(first, at)));
    features.add(25, signs, vocabulary.usualPos(lower.substring(at, rightEnd)), cut);
    if (further <= runEnd) {
      features.add(26, signs, vocabulary.usualPos(lower.substring(rightEnd, further)));
    }
  }

  /** Adds what tells an abbreviation or an ordinal number from the end of a sentence. */
  private void addFinalSign(FeatureList features, long signs, String token, int next) {
    String word = lower.substring(next, pieceEnd(next));
    int vowels = 0;
    for (int i = 0; i < token.length(); i++) {
      vowels += "aeiouyäöüáéíóúаеиоуыэюяαεηιουω".indexOf(token.charAt(i)) < 0 ? 0 : 1;
    }
    features.add(27, signs, Math.min(vowels, 2), Math.min(token.length(), 5));
    features.add(28, signs, FeatureList.hash(word));
    features.add(29, signs, kind(next), vocabulary.casings(word));
  }

  /** Adds the characters and known words around a place, for scripts that have no spaces. */
  private void addUnspaced(FeatureList features, int at) {
    int ending = 0;
    int starting = 0;
    int across = 0;
    for (int size = 1; size <= 6; size++) {
      ending = at >= size && frequency(at - size, at) > 0 ? size : ending;
      starting = at + size <= text.length() && frequency(at, at + size) > 0 ? size : starting;
      for (int from = Math.max(0, at - size + 1); from < at && size <= 4; from++) {
        across = from + size <= text.length() && frequency(from, from + size) > 0 ? size : across;
      }
    }
    features.add(30, ending, starting, across);
    features.add(31, FeatureList.hash(lower, at - 1, at), across);
    features.add(32, FeatureList.hash(lower, at, at + 1), across);
    features.add(33, FeatureList.hash(lower, at - 1, at + 1));
    features.add(34, FeatureList.hash(lower, at, at + 2));
  }
}
