:- module(hornparse_cached_grammar,
          [ cached_grammar/4            % +Sources, +Settings, :Load, -Grammar
          ]).
:- use_module(library(lists), [member/2]).
:- use_module('../../grammar/grammar',
              [grammar_image/2, grammar_property/2, image_grammar/2, set_cache_key/2]).
:- use_module('../files/cache', [cache_key/3, cached/4]).

/** <module> Loading a large grammar from the cache

Only grammars that are nothing but rules are kept. One that was written in Prolog
may have goals and include other files, so it is read and checked each time: it is
never trusted for having been loaded before.
*/

:- meta_predicate cached_grammar(+, +, 1, -).

%!  cached_grammar(+Sources:list, +Settings, :Load, -Grammar) is det.
%
%   Grammar is a new grammar like the one that call(Load, Grammar) makes of
%   Sources, which depends on nothing else but Settings.

cached_grammar(Sources, Settings, Load, Grammar) :-
    cache_key(Sources, Settings, Key),
    (   Key == none
    ->  call(Load, New)
    ;   cached(Key, grammar, loaded(Load, New), Image),
        ( var(New) -> image_grammar(Image, New) ; true ),
        ( Image == unkept -> true ; set_cache_key(New, Key) )
    ),
    Grammar = New.

loaded(Load, Grammar, Image) :-
    call(Load, Grammar),
    (   member(Property, [notation(prolog), program(_), prolog(_)]),
        grammar_property(Grammar, Property)
    ->  Image = unkept
    ;   grammar_image(Grammar, Image)
    ).
