package org.hexswarm.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class FaultCampaignTest {
    private static final int ELECTIONS = 120;

    @ParameterizedTest
    @EnumSource
    void everyElectionEndsAsIfNothingHadGoneWrong(Core core, @TempDir(factory = Scratch.class) Path directory)
            throws IOException {
        FaultCampaign campaign = new FaultCampaign(core, directory);
        campaign.run((long) core.ordinal() * ELECTIONS, ELECTIONS);

        assertThat(campaign.runs()).containsOnlyKeys(FaultCampaign.Disaster.values());
        assertThat(campaign.retries()).isGreaterThan(100L * ELECTIONS);
        assertThat(campaign.resets()).isGreaterThan(ELECTIONS);
    }

    /** With this seed, a move's heartbeats keep a neighbour in its bootloader for most of the reconnect timeout. */
    @Test
    void aModuleGetsItsSilenceHoweverLongAnotherMovePutsItOff(@TempDir(factory = Scratch.class) Path directory)
            throws IOException {
        FaultCampaign campaign = new FaultCampaign(Core.JAVA, directory);
        campaign.run(936, 1);

        assertThat(campaign.runs()).containsOnlyKeys(FaultCampaign.Disaster.NONE);
        assertThat(campaign.resets()).isPositive();
    }
}
