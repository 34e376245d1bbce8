oo::class create Account {
    variable balance
    constructor {} {
        after 10 [namespace code {my Log $balance}] ;#@ definition Log Log
        after 10 [list [self] pay 1] ;#@ mark later pay
    }
    method pay {amount} {incr balance $amount} ;#@ mark pay pay; rename pay settle pay later fresh override
    method Log {text} {my Archive} ;#@ mark Log Log; diagnostic Archive unknown-subcommand
}
oo::class create Savings {
    superclass Account
    method pay {amount} {next $amount} ;#@ mark override pay; definition next pay
    method rate {} {return $balance} ;#@ mark rate rate; diagnostic balance unset-variable {"my variable balance"}
    method interest {} {my variable balance; return $balance}
}
[Account new] pay 1 ;#@ mark fresh pay; definition pay pay
[Account new] withdraw 1 ;#@ diagnostic withdraw unknown-subcommand
Account nwe ;#@ diagnostic nwe unknown-subcommand {did you mean "new"}
proc rateOf {object} {$object rate} ;#@ definition {t |rate} rate

# Each of these may have methods that are not to be seen.
oo::class create Abstract {method run {} {my Step}}
oo::class create Heir {superclass ::vendor::Base; method run {} {my inherited}}
oo::class create Proxy {method unknown {args} {}; method run {} {my anything}}
Heir new
Proxy new

itcl::class Lamp {method glow {} {}} ;#@ mark glow glow
Lamp desk
desk glow ;#@ definition glow glow
snit::type Cat {typemethod census {} {}; method purr {} {}} ;#@ mark purr purr
Cat tom
tom purr ;#@ definition purr purr

# Neither call makes an object, so the words are not places of the procs.
proc census {} {} ;#@ mark census census; references census census
proc users {} {} ;#@ mark users users; references users users
proc database {args} {}
Cat census
database create users

Account create special
oo::objdefine special {method unknown {args} {}; method perk {} {}} ;#@ mark perk perk
special perk ;#@ definition perk perk; completion {special |} {perk pay}
special anything
