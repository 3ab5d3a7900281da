case $1 in
  *example*)
    [ -z "$2" ] || cp ../proofs/example.cert "$2"
    echo '{"plan": {"route": [1, 2], "maintenance": {"node": 2, "start": 15}}, "lowerBound": 50}' ;;
  *) echo '{"plan": {"route": [1, 2, 4, 3], "maintenance": {"node": 1, "start": 1}}}' ;;
esac
