/** Splitting a campaign over several machines. */
package org.hexswarm.shard;
