package dev.pitstop.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a {@link Lab} of its own, in a folder with an awkward name. */
public abstract class LabTest {
  protected Lab lab;

  @BeforeEach
  void openLab(@TempDir Path home) {
    lab = new Lab(home.resolve("it's 100%a $HOME"));
  }

  @AfterEach
  void closeLab() throws IOException {
    lab.close();
  }
}
