/** What several commands share: their streams, exit statuses and the options of a run. */
@NullMarked
package dev.pitstop.cli.common;

import org.jspecify.annotations.NullMarked;
