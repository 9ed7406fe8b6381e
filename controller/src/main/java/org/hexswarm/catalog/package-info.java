/** The programs that a user can name. */
package org.hexswarm.catalog;
