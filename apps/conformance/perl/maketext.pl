# Expands texts in bracket notation, and in their gettext spelling, with the Perl modules.
use strict;
use warnings;
use JSON::PP;
use Locale::Maketext;
use Locale::Maketext::Extract;
use Locale::Maketext::Lexicon::Gettext;

@Judge::ISA     = ('Locale::Maketext');
@Judge::en::ISA = ('Judge');
{ no warnings "once"; %Judge::en::Lexicon = (_AUTO => 1) }

# Locale::Maketext::Simple adds this function to its handles.
sub Judge::tense { my (undef, $verb, $tense) = @_; $tense eq 'present' ? "${verb}ing" : "${verb}ed" }

my $handle = Judge::en->new;
local $SIG{__WARN__} = sub { };

sub expand { my @call = @_; my $text = eval { $handle->maketext(@call) }; defined $text ? "$text" : undef }

print encode_json([ map {
    my $respelled = Locale::Maketext::Extract::_maketext_to_gettext($_->{text});
    {
        expanded   => expand($_->{text}, @{ $_->{args} }),
        respelled  => $respelled,
        viaGettext => expand(Locale::Maketext::Lexicon::Gettext::_gettext_to_maketext($respelled), @{ $_->{args} }),
    }
} @{ decode_json(do { local $/; <STDIN> }) } ]);
