/** 34 lines of everyday SER: a command, a handler, a function, loops, text and waits. No two are the same. */
export function sampleScript(number: number): string {
  return `# Pack ${number}: a shop, and a reward for kills.
!-- CustomCommand shop${number}
-- availableFor Player
-- arguments amount
-- cooldown ${10 + number}s
-- requireSender
func $Price${number} with $count
    if $count > ${number % 7}
        return $count * 0.9 + ${number}
    end
    return $count * 1.5
end
$cost = run $Price${number} $amount
if {@sender -> health} < $cost or {@sender -> role} is "Spectator"
    Reply "That costs {$cost} HP, and you have {@sender -> health}."
    stop
end
Damage @sender $cost "Shop ${number}"
GiveItem @sender Medkit
!-- OnEvent Death
-- require @evAttacker
&names = Coll.Create
over @alivePlayers with @other
    if {@other -> team} is {@evAttacker -> team}
        Coll.Insert &names {@other -> name}
        Hint @other 3s "<color=green>{@evAttacker -> name}</color> scored for pack ${number}"
    end
end
repeat ${2 + (number % 4)} with $second
    wait 1s
    Heal @evAttacker ({Random 1 ${5 + number}} + $second * 2)
end
Broadcast @all 5s "{&names -> length} players share reward ${number}."
CloseDoor HeavyContainment
`;
}

/** One file of at least this many lines. */
export function longScript(lines: number): string {
  return Array.from({ length: Math.ceil(lines / 34) }, (_, index) => sampleScript(index)).join("");
}
