/** Real serial ports, through jssc. */
package org.hexswarm.serial;
