/** Tables as neutral data, and their terminal, CSV, Markdown and LaTeX forms. */
@NullMarked
package dev.pitstop.report.table;

import org.jspecify.annotations.NullMarked;
