package org.hexswarm.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hexswarm.catalog.Programs;
import org.hexswarm.cli.report.DiagnosisReport;
import org.hexswarm.cli.report.Features;
import org.hexswarm.cli.report.Report;
import org.hexswarm.cli.report.SurveyReport;
import org.hexswarm.deploy.Deployment;
import org.hexswarm.deploy.Diagnosis;
import org.hexswarm.deploy.ModuleSource;
import org.hexswarm.deploy.PortScan;
import org.hexswarm.error.BadInputException;
import org.hexswarm.error.LinkException;
import org.hexswarm.lattice.Shape;
import org.hexswarm.launch.Launch;
import org.hexswarm.proto.Capabilities;
import org.hexswarm.run.Start;
import org.hexswarm.serial.Devices;
import org.hexswarm.shape.Swarm;
import org.hexswarm.shape.file.Format;
import org.hexswarm.shape.file.Shapes;
import org.hexswarm.shape.file.SwarmJson;
import org.hexswarm.survey.Survey;
import org.hexswarm.text.JsonObject;
import org.hexswarm.text.OutputFile;
import org.hexswarm.text.Words;
import org.hexswarm.wire.Room;
import org.hexswarm.wire.Wire;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "ports",
        description = "List serial ports, or the modules that answer on those that you name. It opens no others.",
        footer = {
            "hexswarm ports",
            "hexswarm ports --port /dev/ttyUSB0 --diagnose",
            "hexswarm ports --port /dev/ttyUSB0 --blink 9f3c01a277e04b10",
            "hexswarm ports --port /dev/ttyUSB0 --draft swarm.json --shape ring:2",
            "hexswarm ports --port /dev/ttyUSB0 --survey --draft swarm.json"
        })
final class PortsCommand implements Callable<Integer> {
    private final Terminal terminal;

    @Mixin
    private PortOptions ports;

    @Option(names = "--blink", paramLabel = "MODULE", description = "Flash this module's light for five seconds.")
    private @Nullable String blink;

    @Option(names = "--draft", paramLabel = "FILE", description = "Write a new swarm file with these modules, to edit.")
    private @Nullable Path draft;

    @Option(
            names = "--diagnose",
            description = "Try the usual baud rates, measure round trip, loss and echo, and estimate an election.")
    private boolean diagnose;

    @Option(names = "--survey", description = "Ask modules that talk face to face where they stand, through one cable.")
    private boolean survey;

    @Option(
            names = "--clear-halt",
            description = "With --survey: go ahead though it erases the logs of an unfinished run.")
    private boolean clearHalt;

    @Option(
            names = "--shape",
            paramLabel = "SHAPE",
            description = "The cells of the draft (default: a line), of the election to estimate (a spiral), or"
                    + " that the survey must find.")
    private @Nullable String shape;

    @Mixin
    private LayoutOption layout;

    @Mixin
    private ReportOptions output;

    PortsCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() {
        layout.requireShape(shape != null);
        if (survey) {
            output.print(surveyModules());
            return ExitStatus.OK;
        }
        if (clearHalt) {
            throw new BadInputException("--clear-halt goes with --survey");
        }
        if (shape != null && draft == null && !diagnose) {
            throw new BadInputException("--shape goes with --draft or --diagnose, or with --survey");
        }
        if (!ports.choice().namesPorts() && (blink != null || draft != null || diagnose)) {
            throw new BadInputException((diagnose ? "--diagnose needs" : "--blink and --draft need")
                    + " --port: hexswarm writes only to ports that you name");
        }
        if (diagnose && (blink != null || draft != null)) {
            throw new BadInputException("--diagnose does not go with --blink or --draft");
        }
        output.print(diagnose ? diagnosePorts() : ports.choice().namesPorts() ? listModules() : listPorts());
        return ExitStatus.OK;
    }

    private Report surveyModules() {
        if (diagnose || blink != null) {
            throw new BadInputException("--survey does not go with --diagnose or --blink");
        }
        if (!ports.choice().namesPorts()) {
            throw new BadInputException("--survey needs --port: hexswarm writes only to ports that you name");
        }
        Swarm.Link cable = ports.choice().cable(List.of());
        Optional<Swarm> expected = givenSwarm();
        requireNewDraft();
        Survey found = Launch.survey(cable, expected, clearHalt, new Deployment.Listener() {
            @Override
            public void warning(String message) {
                terminal.warn(message);
            }
        });
        Report report = SurveyReport.of(cable.port(), found);
        if (draft != null) {
            SwarmJson.write(found.toSwarm(cable), draft);
            report.line("Wrote " + draft + ". To run: "
                    + Words.forShell(List.of(
                            "hexswarm", "deploy", draft.toString(), "--autonomous", "--program", "election-still")));
        }
        return report;
    }

    private void requireNewDraft() {
        if (draft != null) {
            if (Files.exists(draft)) {
                throw new BadInputException(draft + " already exists; choose another name for the draft");
            }
            OutputFile.requireWritable(draft);
        }
    }

    private Optional<Swarm> givenSwarm() {
        Optional<Swarm> swarm = Optional.ofNullable(shape)
                .map(name -> Shapes.loadSwarm(name, 1, layout.reading(Format.AUTO), terminal::warn));
        swarm.ifPresent(given -> Start.requireContracted(given.shape(), "modules"));
        return swarm;
    }

    private Report diagnosePorts() {
        Optional<Shape> cells = givenSwarm().map(Swarm::shape);
        List<Diagnosis> diagnoses = new ArrayList<>();
        for (Swarm.Link link : ports.choice().links(List.of())) {
            Diagnosis diagnosis = Diagnosis.of(
                    link,
                    tried -> {
                        ModuleSource source = ModuleSource.serial(List.of(tried), false);
                        terminal.note("Trying " + source.ports().get(0).description() + "...");
                        return source;
                    },
                    cells,
                    Programs.load(Programs.DEFAULT));
            diagnosis.warnings().forEach(terminal::warn);
            diagnoses.add(diagnosis);
        }
        return DiagnosisReport.of(diagnoses);
    }

    private static Report listPorts() {
        List<String> found = Devices.list();
        Report report = new Report()
                .field(
                        "ports",
                        found.stream()
                                .map(port -> new JsonObject().put("port", port))
                                .toList());
        found.forEach(report::line);
        return report.line(found.isEmpty() ? "No serial port found." : "Name one with --port to see its modules.");
    }

    private Report listModules() {
        Optional<Shape> cells = givenSwarm().map(Swarm::shape);
        requireNewDraft();
        PortScan scan = PortScan.take(
                ModuleSource.serial(ports.choice().links(List.of()), false),
                Optional.ofNullable(blink).map(PortsCommand::idOf));
        scan.links().forEach(link -> scan.warningsOf(link.port()).forEach(terminal::warn));
        Report report = new Report();
        report.field(
                "ports",
                scan.links().stream()
                        .map(link -> describe(link.port(), scan, report))
                        .toList());
        if (scan.links().stream().anyMatch(link -> mayBeCabled(scan.modulesOn(link.port())))) {
            report.line("A module with faces may have others linked to it; --survey finds them.");
        }
        if (draft != null) {
            if (scan.modules().isEmpty()) {
                throw new LinkException("no module answers, so there is nothing to draft");
            }
            SwarmJson.write(
                    scan.draft(cells.orElseGet(
                            () -> Shapes.load("line:" + scan.modules().size(), 1))),
                    draft);
            report.line("Wrote " + draft + ". Find each module with --blink, and correct its cell and orientation.");
        }
        return report;
    }

    private static boolean mayBeCabled(List<PortScan.Entry> onPort) {
        return onPort.size() == 1 && onPort.get(0).hello().getCapabilities().getLogBytes() != 0;
    }

    private static long idOf(String digits) {
        if (!digits.matches("\\p{XDigit}{1,16}")) {
            throw new BadInputException(
                    "--blink takes a module's id of 16 hexadecimal digits, not " + Words.quote(digits));
        }
        return HexFormat.fromHexDigitsToLong(digits);
    }

    /** Also adds the port's lines to the report. */
    private static JsonObject describe(String port, PortScan scan, Report report) {
        List<PortScan.Entry> modules = scan.modulesOn(port);
        report.line(port + ": " + (modules.isEmpty() ? "no module answers" : Words.count(modules.size(), "module"))
                + (scan.isComplete(port) || modules.isEmpty() ? "" : ", and perhaps more"));
        return new JsonObject()
                .put("port", port)
                .put("complete", scan.isComplete(port))
                .put("warnings", scan.warningsOf(port))
                .put(
                        "modules",
                        modules.stream().map(module -> describe(module, report)).toList());
    }

    private static JsonObject describe(PortScan.Entry module, Report report) {
        Capabilities board = module.hello().getCapabilities();
        String id = Wire.name(module.hello().getModule());
        List<String> features = Features.of(board);
        String protocol = "protocol " + module.hello().getProtocolVersion();
        String usable = board.getBoard() + ", " + protocol + ", machine " + Wire.newestMachineVersion(board)
                + (board.getFixedProgram()
                        ? ", takes no uploads"
                        : ", holds " + Words.count(board.getMaxImageBytes(), "byte"))
                + "; " + String.join(", ", features)
                + module.haltCause().map(cause -> "; HALTED (" + cause + ")").orElse("");
        report.row("  " + id, module.defect().isPresent() ? protocol + "; UNUSABLE" : usable);
        return new JsonObject()
                .put("module", id)
                .put("board", board.getBoard())
                .put("protocolVersion", module.hello().getProtocolVersion())
                .put("newestMachineVersion", Wire.newestMachineVersion(board))
                .put("maxImageBytes", board.getMaxImageBytes())
                .put("maxStateBits", board.getMaxStateBits())
                .put("maxStackWords", Integer.toUnsignedLong(Room.of(board).stackWords()))
                .put("maxBodyBytes", Integer.toUnsignedLong(Room.of(board).bodyBytes()))
                .put("builtInHash", hashText(board.getBuiltInHash()))
                .put("features", features)
                .put("programHash", hashText(module.hello().getImageHash()))
                .put("halt", module.haltCause())
                .put("defect", module.defect());
    }

    private static @Nullable String hashText(long hash) {
        return hash == 0 ? null : HexFormat.of().toHexDigits(hash);
    }
}
