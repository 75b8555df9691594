/** What the readers of images and fonts share. It opens no files, so the playground can use it too. */
@NullMarked
package dev.dotpanel.assetfile;

import org.jspecify.annotations.NullMarked;
