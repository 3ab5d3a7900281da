/** Text, tables and JSON as people save them. Every reader starts here. */
@NullMarked
package dev.pitstop.io.text;

import org.jspecify.annotations.NullMarked;
