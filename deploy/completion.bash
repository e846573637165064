# Completion for Lightcone's programs. Flags come from each program's own --help.
# shellcheck shell=bash

_lightcone() {
    local program=$1 word=$2 previous=$3 choices=
    if [[ $word == -* ]]; then
        choices=$("$program" --help | grep -oE -- '^ +(-., )?--[a-z-]+' | grep -oE -- '--[a-z-]+')
    elif [[ $previous =~ ^--(scenario|print-scenario|play)$ ]]; then
        choices=$(lightconed --list-scenarios 2>/dev/null)
    elif [[ $program == *lightconectl && $previous != --admin ]]; then
        choices="status players kick ban unban bans mute unmute mutes allow disallow allowed"
        choices+=" say pause resume next reload drain suspend"
    elif [[ $program == *lightcone-match && $COMP_CWORD == 1 ]]; then
        choices="info export observe readout stats league why diagram report share pack unpack verify"
    elif [[ ${COMP_WORDS[1]} == export && $COMP_CWORD -gt 2 && -n $word ]]; then
        choices="worldlines events bodies sightings shots weapons placings"
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}

complete -o default -F _lightcone lightcone lightconed lightconectl lightcone-match lightcone-bot
