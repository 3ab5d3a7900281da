/** The certificate checker. It shares no code with a solver; see docs/certificate-rules.md. */
@NullMarked
package dev.pitstop.verify.certificate;

import org.jspecify.annotations.NullMarked;
