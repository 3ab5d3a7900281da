/** A review as text, as a page and as JSON. */
@NullMarked
package dev.pitstop.report.review;

import org.jspecify.annotations.NullMarked;
