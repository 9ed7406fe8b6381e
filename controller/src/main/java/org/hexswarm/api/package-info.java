/** What a Java program calls to run hexswarm. Start at {@link org.hexswarm.api.Hexswarm}. */
package org.hexswarm.api;
