/** Text on its way in from users' files, and on its way out to people and programs. */
package org.hexswarm.text;
