package dev.pitstop.report.plot;

/** A picture that a page shows under its title. */
public interface Drawing {
  String title();

  /** In pixels. */
  int width();

  /** An SVG element that also stands alone as a file. */
  String svg();
}
