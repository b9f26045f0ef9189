package io.maha.inputs;

import java.util.Locale;

/** The kinds of file that can be read. */
public enum Format {
  NS2("ns-2 movement file"),
  BONNMOTION("BonnMotion movements"),
  FCD("SUMO floating-car data"),
  ONE("ONE external movement"),
  EDGELIST("edge list"),
  MTX("Matrix Market matrix"),
  METIS("METIS graph"),
  GML("GML graph"),
  GRAPHML("GraphML graph");

  private final String description;

  Format(String description) {
    this.description = description;
  }

  /** The word that {@code maha inspect} reports, and that a file uses to declare its format. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String description() {
    return description;
  }
}
