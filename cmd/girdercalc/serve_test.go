package main

import (
	"bufio"
	"net/http"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/girdercalc/girdercalc/internal/testkit"
)

func TestServePrintsItsAddressFirst(t *testing.T) {
	cmd := exec.Command("girdercalc", "serve", t.TempDir(), "--no-browser")
	out := must(cmd.StdoutPipe())
	testkit.Must(t, cmd.Start())
	defer cmd.Wait()
	defer cmd.Process.Kill()
	address := strings.TrimSpace(must(bufio.NewReader(out).ReadString('\n')))
	testkit.Mentions(t, address, "http://127.0.0.1:", "/?token=")
	response := must(http.Get(address))
	defer response.Body.Close()
	if response.StatusCode != http.StatusOK {
		t.Error(response.Status)
	}
}

func TestADoubleClickOpensTheWorkbench(t *testing.T) {
	dropped := testkit.File(t, "a.yaml", nil)
	for _, c := range []struct {
		args       []string
		byExplorer bool
		want       []string
	}{
		{nil, true, []string{"serve"}},
		{nil, false, nil},
		{[]string{dropped}, true, []string{"serve", filepath.Dir(dropped)}},
		{[]string{filepath.Dir(dropped)}, true, []string{"serve", filepath.Dir(dropped)}},
		{[]string{"render", dropped}, true, []string{"render", dropped}},
	} {
		if got := argumentsOf(c.args, c.byExplorer); !slices.Equal(got, c.want) {
			t.Errorf("%v became %v", c.args, got)
		}
	}
}

func TestASummaryTakesAtMostTwoPages(t *testing.T) {
	dir := t.TempDir()
	for _, name := range []string{"en1993-1-5", "aashto-lrfd", "comparison", "girder", "danube", "loads", "erection", "cantilever"} {
		command(t, 0, "render", testkit.Path("examples/"+name+".yaml"), "--detail", "summary", "--format", "pdf", "-o", dir)
		if pages := strings.Count(testkit.Output(t, "pdftotext", filepath.Join(dir, name+".pdf"), "-"), "\f"); pages > 2 {
			t.Errorf("%s takes %d", name, pages)
		}
	}
}
