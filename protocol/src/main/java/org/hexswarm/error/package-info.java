/** The two kinds of failure that a user can mend. */
package org.hexswarm.error;
