/** Stands in for hardware: boards with motors and sensors on a floor of their own, their buses, and what goes wrong. */
package org.hexswarm.emulation;
