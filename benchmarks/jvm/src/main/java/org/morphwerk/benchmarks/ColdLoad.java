package org.morphwerk.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.concurrent.TimeUnit;
import morfologik.stemming.Dictionary;
import morfologik.stemming.DictionaryLookup;
import org.morphwerk.core.Analyzer;
import org.morphwerk.core.Models;

/** Prints the milliseconds that a Java which has just started takes to its first answers. */
public final class ColdLoad {
  private ColdLoad() {}

  /** Takes {@code morphwerk} or {@code morfologik}. */
  public static void main(String[] arguments) throws IOException {
    long start = System.nanoTime();
    int readings;
    if (arguments[0].equals("morphwerk")) {
      Analyzer english = Models.bundled("en");
      readings = english.analyze("wolves").size() + english.analyze("blorfed").size();
    } else {
      DictionaryLookup peer =
          new DictionaryLookup(
              Dictionary.read(
                  requireNonNull(
                      ColdLoad.class.getResource("/org/languagetool/resource/en/english.dict"))));
      readings = peer.lookup("wolves").size() + peer.lookup("blorfed").size();
    }
    long millis = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    System.out.println(millis + " ms for " + readings + " readings");
  }
}
