:- module(hornparse_character_grammar,
          [ character_grammar/2         % +Grammar, -Twin
          ]).
:- use_module('../../grammar/grammar', [grammar_property/2, grammar_start/2]).
:- use_module('../../grammar/derived_grammars', [derived_grammar/4]).
:- use_module('../../grammar/goals', [declaration/2]).
:- use_module(grammar_file, [statements_grammar/3]).

/** <module> A DCG's second reading, over characters

To Prolog, `"ab"` in a rule is two characters. Many who write `"plus"` mean a
word. Where a file makes sense both ways, the grammar is the one over words, and
has a twin for the sentences that only characters explain.
*/

%!  character_grammar(+Grammar, -Twin) is semidet.
%
%   Twin is Grammar over characters. It lasts as long as Grammar does.

character_grammar(Grammar, Twin) :-
    grammar_property(Grammar, prolog(_)),
    \+ \+ declaration(Grammar, characters(_, _)),
    derived_grammar(Grammar, characters, twin, Twin).

twin(Grammar, Twin) :-
    once(declaration(Grammar, characters(_, Statements))),
    grammar_property(Grammar, name(Name)),
    grammar_start(Grammar, Start),
    findall(trust(true), declaration(Grammar, trust(true)), Trust),
    statements_grammar(Statements, [name(Name), start(Start)|Trust], Twin).
