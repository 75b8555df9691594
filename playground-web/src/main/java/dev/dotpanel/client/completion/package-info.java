/** Works out which of the SDK's names fit at the cursor. */
@NullMarked
package dev.dotpanel.client.completion;

import org.jspecify.annotations.NullMarked;
