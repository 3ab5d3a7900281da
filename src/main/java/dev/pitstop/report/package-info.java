/** Statistics, tables and the page for stored benchmark runs. */
@NullMarked
package dev.pitstop.report;

import org.jspecify.annotations.NullMarked;
