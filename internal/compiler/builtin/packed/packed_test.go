package packed

import (
	"flag"
	"fmt"
	"os"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/periodgen/periodgen/internal/civil"
	"github.com/periodgen/periodgen/internal/compiler/builtin"
	"github.com/periodgen/periodgen/internal/compiler/check"
	"github.com/periodgen/periodgen/internal/compiler/source"
	"github.com/periodgen/periodgen/internal/engine"
)

var update = flag.Bool("update", false, "rewrite calendars.bin")

// namesByCode returns all the names that Use takes. A region's code may follow any name of its country.
func namesByCode() map[string][]string {
	candidates := builtin.Names()
	for _, h := range builtin.Headers() {
		for _, region := range h.Regions {
			for _, alias := range h.Aliases {
				candidates = append(candidates, alias+strings.TrimPrefix(region, h.Name))
			}
		}
	}
	slices.Sort(candidates)
	names := map[string][]string{}
	for _, name := range slices.Compact(candidates) {
		if code, ok := builtin.Code(name); ok {
			names[code] = append(names[code], name)
		}
	}
	return names
}

func TestFileHoldsWhatTheRulesCompileTo(t *testing.T) {
	p := &packer{t: t, positions: map[string]Position{}}
	names, compiled := namesByCode(), map[string]*engine.Calendar{}
	var want strings.Builder
	for _, h := range builtin.Headers() {
		report := &source.Report{}
		if compiled[h.Name] = check.File(h.Name, []byte("Use = "+h.Name), nil, report).Calendar; report.Failed() {
			t.Fatal(report.Diagnostics())
		}
		at := p.record(reflect.ValueOf(compiled[h.Name]).Elem())
		for _, name := range names[h.Name] {
			fmt.Fprintf(&want, "\n%s %d", name, at)
		}
	}
	want.WriteString("\n\n" + string(p.records))
	if *update {
		if err := os.WriteFile("calendars.bin", []byte(want.String()), 0o666); err != nil {
			t.Fatal(err)
		}
		return
	}
	if file != want.String() {
		t.Fatal("calendars.bin is stale; run: go test ./internal/compiler/builtin/... -update")
	}
	for code, loaded := range compiled {
		for _, name := range names[code] {
			at, ok := Find(name)
			if !ok {
				t.Fatalf("%s is not found", name)
			}
			unpacked := Calendar(at)
			if p.record(reflect.ValueOf(unpacked).Elem()) != at || answers(unpacked) != answers(loaded) {
				t.Errorf("%s differs from its rules:\n%s\nwant:\n%s", name, answers(unpacked), answers(loaded))
			}
		}
	}
}

// answers would show state that a calendar keeps in unexported fields, and so loses in packing.
func answers(c *engine.Calendar) string {
	from, to := civil.YearStart(2026), civil.YearStart(2027)
	var text strings.Builder
	for _, h := range c.Rules.List(from, to) {
		fmt.Fprintln(&text, h.Day, c.Rules.Name(h.Line))
	}
	for d := from; d < to; d++ {
		text.WriteByte('0' + byte(len(c.HoursOn(d))))
	}
	return fmt.Sprint(text.String(), c.BusinessDays.Count(from, to), c.HolidayDays.Count(from, to))
}

func TestFindTakesOnlyWholeNames(t *testing.T) {
	at, _ := Find("de")
	for _, name := range []string{"", "d", "e", "de ", "\nde", fmt.Sprint("de ", at), fmt.Sprint("de ", at, "\nde-bb")} {
		if _, ok := Find(name); ok {
			t.Errorf("%q is found", name)
		}
	}
}
