package check_test

import (
	"fmt"
	"strings"
	"testing"
)

func TestDateThatIsAlsoAHolidayElsewhere(t *testing.T) {
	for holiday, warns := range map[string]bool{
		"2026-06-20": true, "2 Muharram": true,
		"1 Muharram": false, "Islamic New Year": false, "day before Islamic New Year for 3 days": false,
	} {
		got := diagnose("*Holidays\n" + holiday + " = Islamic New Year\nday after Islamic New Year = Rest")
		if warns && !strings.Contains(fmt.Sprint(got), `x:3:11: warning: "Islamic New Year" is read as a date, such as 2026-06-16`) || !warns && len(got) > 0 {
			t.Errorf("with the holiday on %s, got %v", holiday, got)
		}
	}
}
