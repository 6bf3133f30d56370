# `make` turns every record in fea-data/ into models/NAME.yaml and reports/NAME/index.html.
# epfit itself finds the data files and what changed, by content. So no file name passes through make or the shell.

DOTNET ?= dotnet
PYTHON ?= python3
RUNTIMES ?= win-x64 linux-x64 linux-arm64 osx-arm64
EPFIT := artifacts/epfit/epfit
PROGRAM_SOURCES := $(shell find src -not -path '*/obj*' -not -path '*/bin*' -not -name '.*') \
	Directory.Build.props Directory.Packages.props

.PHONY: all paper bench bench-fit bench-bond check-hosts pictures build test lint pack dist clean
.DELETE_ON_ERROR:

all: $(EPFIT)
	@echo "Fitting and validating each record in fea-data/ that has changed."
	@$(EPFIT) run --changed fea-data

build: $(EPFIT)

paper: $(EPFIT)
	$(EPFIT) paper -o reports/paper

# Needs a C compiler and SUNDIALS 6 (Debian: gcc, libsundials-dev). The peers are built for this processor each time.
# `make bench PARTS='hermite toda'` runs only those parts.
bench: $(EPFIT)
	$(CC) -O3 -march=native -ffast-math tests/Benchmarks/peers/chain_peers.c -o artifacts/chain_peers \
		-lsundials_arkode -lsundials_nvecserial -lm
	$(CC) -O3 -march=native -ffast-math tests/Benchmarks/peers/leapfrog.c -o artifacts/leapfrog -lm
	$(DOTNET) run --project tests/Benchmarks -c Release -p:RunAnalyzers=false -- chain $(EPFIT) artifacts $(PARTS)

bench-fit: $(EPFIT)
	$(DOTNET) run --project tests/Benchmarks -c Release -p:RunAnalyzers=false -- fit
	$(DOTNET) run --project tests/Benchmarks -c Release --no-build -- hysteretic

# Runs the exports for real in LAMMPS and CalculiX, which it installs from Debian's packages.
check-hosts: $(EPFIT)
	.ci/check-hosts $(EPFIT)

# These two need the LAMMPS that check-hosts installs. The pictures also need python3-matplotlib.
bench-bond: $(EPFIT)
	$(PYTHON) -B tests/Hosts/bench_bond.py

pictures: $(EPFIT)
	PYTHON='$(PYTHON)' docs/draw-pictures $(EPFIT)
	$(PYTHON) -B tests/Hosts/draw_impact.py docs/images/lattice-impact.png

$(EPFIT): $(PROGRAM_SOURCES)
	@echo "Building epfit into $(@D)/. This takes a minute or two, and the first time it also downloads packages."
	@$(DOTNET) publish src/ElastoPlastic.Cli -c Release --use-current-runtime --no-self-contained \
		-p:PublishReadyToRun=true -p:RunAnalyzers=false -o $(@D) -v quiet
	@touch $@

test:
	$(DOTNET) test ElastoPlastic.Fitting.sln -c Release --logger trx --results-directory artifacts/test-results

# The build is the type check: nullable references, the .NET analyzers, and warnings as errors.
lint:
	$(DOTNET) build ElastoPlastic.Fitting.sln -c Release
	$(DOTNET) format ElastoPlastic.Fitting.sln --verify-no-changes --no-restore

pack:
	rm -rf artifacts/packages
	$(DOTNET) pack ElastoPlastic.Fitting.sln -c Release -p:RunAnalyzers=false -o artifacts/packages -v quiet

# Archives that need no .NET, for each of RUNTIMES, in artifacts/dist/.
dist:
	@DOTNET='$(DOTNET)' packaging/dist $(RUNTIMES)

clean:
	rm -rf artifacts reports
