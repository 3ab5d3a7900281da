/** One-file HTML pages of text, tables and plots that work offline. */
@NullMarked
package dev.pitstop.report.page;

import org.jspecify.annotations.NullMarked;
