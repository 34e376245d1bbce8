proc sign {number} {
    if {$number < 0} {
        return negative
    }
    if {$number == 0} {
        return zero
    }
    return positive
}
