/** The command line. Commands only read options and print: the work is done in the other packages. */
package org.hexswarm.cli;
