package main

import (
	"os"
	"path/filepath"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/girdercalc/girdercalc/internal/task/engine"
	"github.com/girdercalc/girdercalc/internal/testkit"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"girdercalc": main}) }

// The scripts run in an empty folder with a copy of the examples. "status N ARGS" runs girdercalc and insists on its exit status.
func TestScripts(t *testing.T) {
	testscript.Run(t, testscript.Params{
		Dir: "testdata",
		Setup: func(env *testscript.Env) error {
			return os.CopyFS(filepath.Join(env.WorkDir, "examples"), os.DirFS(testkit.Path("examples")))
		},
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"status": func(ts *testscript.TestScript, _ bool, args []string) {
				status := 0
				err, ok := ts.Exec("girdercalc", args[1:]...).(interface{ ExitCode() int })
				if ok {
					status = err.ExitCode()
				}
				if strconv.Itoa(status) != args[0] {
					ts.Fatalf("exit status %d", status)
				}
			},
			// await waits until a file holds a text.
			"await": func(ts *testscript.TestScript, _ bool, args []string) {
				for deadline := time.Now().Add(time.Minute); time.Now().Before(deadline); time.Sleep(20 * time.Millisecond) {
					data, _ := os.ReadFile(ts.MkAbs(args[0]))
					if strings.Contains(string(data), args[1]) {
						return
					}
				}
				ts.Fatalf("%s never holds %q", args[0], args[1])
			},
			"edit": func(ts *testscript.TestScript, _ bool, args []string) {
				ts.Check(os.WriteFile(ts.MkAbs(args[1]), []byte(testkit.Edit(t, ts.ReadFile(args[0]), args[2:]...)), 0o644))
			},
		},
	})
}

// command runs girdercalc, insists on its exit status, and returns all that it prints.
func command(t testing.TB, want int, args ...string) string {
	t.Helper()
	var out strings.Builder
	status := run(args, &out, &out)
	if status != want {
		t.Fatalf("girdercalc %v: status %d, want %d\n%s", args, status, want, &out)
	}
	return out.String()
}

func TestNewCaseOfEachCheckRuns(t *testing.T) {
	for _, name := range engine.Names() {
		path := testkit.File(t, "new.yaml", []byte(command(t, 0, "new", name)))
		testkit.Mentions(t, command(t, 0, "render", path, "-o", t.TempDir(), "--format", "md"), "  "+name)
		testkit.Mentions(t, command(t, 0, "explain", name), "Inputs", "Steps")
	}
}
