proc share {amount people} {
    expr {$amount / $people}
}
share 100 0
