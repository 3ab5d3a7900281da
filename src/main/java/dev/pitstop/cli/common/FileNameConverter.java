package dev.pitstop.cli.common;

import java.io.File;
import java.nio.file.Path;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** A Path forgets a final slash, so "models/" would become a file named "models". */
public final class FileNameConverter implements ITypeConverter<Path> {
  @Override
  public Path convert(String text) {
    if (text.isEmpty() || text.endsWith("/") || text.endsWith(File.separator)) {
      throw new TypeConversionException("'" + text + "' names a folder, not a file");
    }
    return Path.of(text);
  }
}
