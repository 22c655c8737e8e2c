package builtin

import (
	"flag"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite the manual's list of calendars")

const (
	listPage      = "../../../docs/calendar-list.md"
	calendarsPage = "../../../docs/calendars.md"
	updateCommand = "go test ./internal/compiler/builtin/... -update"
)

func readPage(t *testing.T, path string) string {
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return strings.ReplaceAll(string(data), "\r\n", "\n")
}

func TestManualListsEveryCalendar(t *testing.T) {
	want := calendarList()
	if *update {
		if err := os.WriteFile(listPage, []byte(want), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	if readPage(t, listPage) != want {
		t.Errorf("docs/calendar-list.md is stale; run: %s", updateCommand)
	}
}

func TestManualCreditsEverySource(t *testing.T) {
	_, credits, _ := strings.Cut(readPage(t, calendarsPage), "\n## Sources\n")
	seen := map[string]bool{}
	for _, h := range Headers() {
		for _, source := range h.Sources {
			if !seen[source] && !strings.Contains(credits, source) {
				t.Errorf("docs/calendars.md does not credit %s, a source of %s", source, h.Name)
			}
			seen[source] = true
		}
	}
}

// calendarList returns the page that lists the calendars.
func calendarList() string {
	const columns = "| Name | Calendar | Checked | Against | Known until |\n|---|---|---|---|---|\n"
	knownUntil := regexp.MustCompile(`(?m)^KnownUntil *= *(\d+)`)
	var countries, markets, regions []string
	regionCount := 0
	for _, name := range slices.Sorted(slices.Values(fileNames())) {
		f, _ := open(name)
		h, year := f.header(""), ""
		if m := knownUntil.FindStringSubmatch(f.rules("").String()); m != nil {
			year = m[1]
		}
		title, sources := h.Title, strings.Join(h.Sources, ", ")
		if h.Partial {
			title += " (use a region)"
		}
		if len(h.Sources) == 1 {
			sources += " alone"
		}
		row := fmt.Sprintf("| %s | %s | %s | %s | %s |\n", namesOf(h), title, h.Checked, sources, year)
		if len(name) == len("us") {
			countries = append(countries, row)
		} else {
			markets = append(markets, row)
		}
		var own []string
		for code, title := range f.regionTitles {
			own = append(own, namesOf(f.header(code))+" "+title)
		}
		if own != nil {
			country, _, _ := strings.Cut(h.Title, ":")
			regions, regionCount = append(regions, fmt.Sprintf("| %s | %s |\n", country, strings.Join(own, "; "))), regionCount+len(own)
		}
	}
	return fmt.Sprintf(`# The list of built-in calendars

<!-- Generated from the calendars' headers by: %s -->

There are %d [markets and payment systems](#markets), %d [countries and territories](#countries) and %d [regions](#regions).
Aliases follow a name in brackets. [Built-in calendars](calendars.md) says how to use one, and credits the
sources. `+"`periodgen calendars --header NAME`"+` says what one counts and leaves out.

## Markets

%s
## Countries

%s
## Regions

A region's header gives its own sources and last known year, which may differ from its country's.

| Country | Regions |
|---|---|
%s`, updateCommand, len(markets), len(countries), regionCount,
		columns+strings.Join(markets, ""), columns+strings.Join(countries, ""), strings.Join(regions, ""))
}

func namesOf(h Header) string {
	if h.Aliases == nil {
		return "`" + h.Name + "`"
	}
	return "`" + h.Name + "` (`" + strings.Join(h.Aliases, "`, `") + "`)"
}
