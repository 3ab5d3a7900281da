package dev.pitstop.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Writes small .xlsx files. */
public final class Workbooks {
  private static final String RELATION =
      "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
  private static final String TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.";

  /** In order: general, h:mm, a date with its time, [h]:mm, 0000, and a number with a word. */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="164" formatCode="[h]:mm"/>
      <numFmt numFmtId="165" formatCode="0000"/>
      <numFmt numFmtId="166" formatCode="[Red]0.0 &quot;days&quot;"/></numFmts>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="20"/><xf numFmtId="22"/><xf numFmtId="164"/>
      <xf numFmtId="165"/><xf numFmtId="166"/></cellXfs></styleSheet>
      """;

  private Workbooks() {}

  /**
   * The parts of a workbook, from each sheet's name and then its rows. Bars part the cells. "0.5@1"
   * is a number in the second style, and "=A1" a formula without its result.
   */
  static Map<String, String> parts(String... namesAndRows) {
    Map<String, String> parts = new LinkedHashMap<>();
    StringBuilder sheets = new StringBuilder();
    StringBuilder links = new StringBuilder();
    for (int at = 0; at < namesAndRows.length; at += 2) {
      String name = namesAndRows[at];
      String state = name.startsWith("hidden") ? " state=\"hidden\"" : "";
      sheets.append(
          "<sheet name=\"%s\" sheetId=\"%s\" r:id=\"r%2$s\"%s/>".formatted(name, at + 1, state));
      links.append(
          "<Relationship Id=\"r%s\" Type=\"%s/worksheet\" Target=\"worksheets/s%1$s.xml\"/>"
              .formatted(at + 1, RELATION));
      parts.put("xl/worksheets/s" + (at + 1) + ".xml", sheet(namesAndRows[at + 1]));
    }
    parts.put(
        "[Content_Types].xml",
        "<Types><Override PartName=\"/xl/workbook.xml\" ContentType=\"%ssheet.main+xml\"/><Override PartName=\"/xl/styles.xml\" ContentType=\"%1$sstyles+xml\"/></Types>"
            .formatted(TYPE));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r=\"%s\"><sheets>%s</sheets></workbook>".formatted(RELATION, sheets));
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + links + "</Relationships>");
    parts.put("xl/styles.xml", STYLES);
    return parts;
  }

  private static String sheet(String rows) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    int number = 0;
    for (String row : rows.split("\n", -1)) {
      xml.append("<row r=\"").append(++number).append("\">");
      char column = 'A';
      for (String cell : row.split("\\|", -1)) {
        xml.append(cell("" + column++ + number, cell));
      }
      xml.append("</row>");
    }
    return xml + "</sheetData></worksheet>";
  }

  private static String cell(String address, String text) {
    String[] parts = (text + "@0").split("@", -1);
    if (text.isEmpty()) {
      return "";
    } else if (text.startsWith("=")) {
      return "<c r=\"%s\"><f>%s</f></c>".formatted(address, text.substring(1));
    }
    return parts[0].matches("-?[\\d.]+")
        ? "<c r=\"%s\" s=\"%s\"><v>%s</v></c>".formatted(address, parts[1], parts[0])
        : "<c r=\"%s\" t=\"inlineStr\"><is><t>%s</t></is></c>".formatted(address, text);
  }

  public static byte[] of(String... namesAndRows) {
    return zip(parts(namesAndRows));
  }

  static byte[] zip(Map<String, String> parts) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
