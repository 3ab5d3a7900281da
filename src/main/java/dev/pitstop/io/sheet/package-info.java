/** Users' spreadsheets of customers and travel times. */
@NullMarked
package dev.pitstop.io.sheet;

import org.jspecify.annotations.NullMarked;
