package dev.pitstop.io.network;

import dev.pitstop.io.text.TokenReader;
import dev.pitstop.io.text.TokenReader.Token;
import dev.pitstop.io.text.UserText;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The titles and headings above the numbers of a matrix or coordinate file.
 *
 * @param firstRow the start of the first line of numbers; empty if there is none
 * @param vehicles the fleet's size, if it is given with a capacity as in Solomon's VRPTW files
 */
public record NetworkPreamble(List<Token> firstRow, @Nullable Token vehicles) {
  /** More than any line but a matrix row has. */
  public static final int WORDS = 16;

  private static final int MOST_LINES = 1000;

  public static NetworkPreamble read(TokenReader tokens) {
    Token vehicles = null;
    boolean fleetLineNext = false;
    for (int count = 0; count < MOST_LINES; count++) {
      List<Token> line = tokens.nextLine(WORDS);
      if (line.isEmpty()) {
        break;
      }
      // By majority, so that a first row with a typing error is refused rather than skipped.
      boolean numbers =
          2 * line.stream().filter(Token::isNumber).count() > line.size()
              && !line.get(0).text().startsWith("!");
      if (numbers && !fleetLineNext) {
        return new NetworkPreamble(line, vehicles);
      }
      vehicles = numbers ? line.get(0) : vehicles;
      fleetLineNext = UserText.fold(text(line)).equals("numbercapacity");
      while (tokens.nextOn(line.get(0).line()) != null) {
        fleetLineNext = false;
      }
    }
    return new NetworkPreamble(List.of(), vehicles);
  }

  static String text(List<Token> line) {
    return line.stream().map(Token::text).collect(Collectors.joining(" "));
  }
}
