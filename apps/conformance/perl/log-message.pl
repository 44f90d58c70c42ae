# Performs runs of operations on Log::Message, and prints the items that each one gave.
use strict;
use warnings;
use JSON::PP;
use Log::Message;

# Log::Message dies on a level that has no handler.
sub Log::Message::Handlers::msg   { }
sub Log::Message::Handlers::debug { }

sub plain { my $given = shift; map { $_ => ref $given->{$_} ? 0 + $given->{$_} : $given->{$_} } keys %$given }
sub newest { $_[0]->final(amount => 1, remove => 0) }

sub perform {
    my ($log, $method, %args) = @_;
    if ($method eq 'store') { $log->store(%args); return newest($log) }
    return $log->flush if $method eq 'flush';
    if ($method eq 'removeFinal') { my @items = grep { defined } newest($log); $_->remove for @items; return @items }
    $args{$_} = qr/$args{$_}/ for grep { exists $args{$_} } qw(tag level message);
    return $log->$method(%args);
}

my @answers;
for my $run (@{ decode_json(do { local $/; <STDIN> }) }) {
    my $log = Log::Message->new(private => 1, plain($run->{options}));
    push @answers, [ map {
        [ map { join '|', $_->tag, $_->level, $_->message } grep { defined } perform($log, $_->{method}, plain($_->{args})) ]
    } @{ $run->{operations} } ];
}
print encode_json(\@answers);
