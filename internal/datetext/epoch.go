package datetext

import (
	"strconv"
	"time"

	"github.com/periodgen/periodgen/internal/civil"
)

// readEpoch reads "epoch 1700000000" or "@1700000000.25".
func readEpoch(text string, tokens []token, r *Parsed) (bool, *Error) {
	var fraction clockDigits
	if n := len(tokens); n == 3 && tokens[2].gap == gapPeriod && tokens[2].start == tokens[1].end+1 && tokens[2].digits > 0 && tokens[2].word == nil {
		fraction.readFraction(text, 0, int(tokens[2].start))
		tokens = tokens[:2]
	}
	if len(tokens) != 2 || tokens[1].digits == 0 || tokens[1].word != nil || tokens[1].gap&^(gapSpace|gapDash|gapPlus) != 0 {
		return true, tokens[0].errorf("epoch needs a number of seconds, and nothing else").fix("write it as epoch 1700000000")
	}
	number := tokens[1]
	if r.HasTime {
		return true, r.clockSpan.errorf("epoch gives the time already").fix("remove this one")
	}
	seconds, _ := strconv.ParseInt(number.of(text), 10, 64) // saturates
	if number.gap&gapDash != 0 {
		if seconds = -seconds; fraction.fraction != 0 {
			seconds, fraction.fraction = seconds-1, time.Second-fraction.fraction
		}
	}
	r.Nanosecond = int32(fraction.fraction)
	r.Form, r.epoch, r.daySpan = Epoch, civil.Instant(seconds), number.span
	r.Given |= gaveDate | gaveClock
	return true, nil
}
