:- module(hornparse_drules,
          [ new_dependency_grammar/3,   % +Sources, +Statements, -Grammar
            release_drules/1,           % +Grammar
            drules_property/2,          % +Grammar, ?Property
            lexicon_entry/4,            % +Grammar, ?Word, ?Category, -Place
            sentence_words/5,           % +Grammar, +Sentence, +Options, -Graph, -Words
            word_position/2,            % +Word, -Position
            word_form/2,                % +Word, -Form
            drule_text/2                % +Rule, -Text
          ]).
:- use_module(library(apply), [maplist/3, partition/4]).
:- use_module(library(lists), [member/2]).
:- use_module('../../support/errors', [raise/2]).
:- use_module('../../support/limits', [within_limit/2]).
:- use_module('../../text/encoding', [composed/2]).
:- use_module('../../grammar/grammar', [new_grammar/3, free_grammar/1, grammar_module/4]).
:- use_module('../../grammar/sentence', [sentence_readings/3]).
:- use_module('../../structures/dependency_graph',
              [words_graph/2, unparsed_graph/2, must_be_graph/1]).

/** <module> A grammar of D-rules

The handle is `dependency_grammar(Vocabulary)`. Vocabulary is a phrase-structure
grammar with a rule `word -> 'w'` for each word of the lexicon, and nothing else.
That way text is split into words as it is for any other grammar. The D-rules,
the constraints and the categories of the words are facts in a module that
belongs to Vocabulary, and is freed with it.
*/

%!  new_dependency_grammar(+Sources:list, +Statements:list, -Grammar) is det.
%
%   Statements are Fact-Place for drule/4 and word/2, and constraints as in
%   conditions.pl. Sources are the terms text(Text, Name) that they came from.

new_dependency_grammar(Sources, Statements, dependency_grammar(Vocabulary)) :-
    findall(rule(word, [word(Word)], none, nowhere),
            member(word(Word, _)-_, Statements),
            Entries),
    new_grammar(Entries, [start(word)], Vocabulary),
    grammar_module(Vocabulary, drules, assert_all(Sources, Statements), _).

assert_all(Sources, Statements, Module) :-
    dynamic([Module:entry/3, Module:property/1]),
    forall(member(word(Word, Category)-Place, Statements),
           assertz(Module:entry(Word, Category, Place))),
    findall(Rule, ( member(Rule, Statements), Rule = drule(_, _, _, _)-_ ), Rules),
    partition(licenses_root, Rules, Written, Links),
    (   Written == []
    ->  Roots = [drule(root, _, root, _)-nowhere]
    ;   Roots = Written
    ),
    findall(Constraint,
            ( member(Constraint, Statements), Constraint = constraint(_, _, _, _) ),
            Constraints),
    Sources = [text(_, Name)|_],
    forall(member(Property, [ name(Name), rules(rules(Links, Roots)),
                              constraints(Constraints), sources(Sources)
                            ]),
           assertz(Module:property(Property))).

licenses_root(drule(Head, _, _, _)-_) :-
    ( Head == root ; Head == 'ROOT' ),
    !.

%!  release_drules(+Grammar) is det.
%
%   See free_dependency_grammar/1.

release_drules(Grammar) :-
    grammar_parts(Grammar, Vocabulary, _),
    free_grammar(Vocabulary).

grammar_parts(Grammar, Vocabulary, Module) :-
    (   subsumes_term(dependency_grammar(_), Grammar)
    ->  Grammar = dependency_grammar(Vocabulary),
        grammar_module(Vocabulary, drules, not_loaded(Grammar), Module)
    ;   not_loaded(Grammar, _)
    ).

not_loaded(Grammar, _) :-
    raise(usage, not_a_dependency_grammar(Grammar)).

%!  drules_property(+Grammar, +Property) is det.
%
%   Property is name(Name), rules(Rules) as in licensing.pl,
%   constraints(Constraints) or sources(Sources).

drules_property(Grammar, Property) :-
    grammar_parts(Grammar, _, Module),
    once(Module:property(Property)).

%!  lexicon_entry(+Grammar, ?Word, ?Category, -Place) is nondet.
%
%   Grammar has the fact word(Word, Category) at Place.

lexicon_entry(Grammar, Word, Category, Place) :-
    grammar_parts(Grammar, _, Module),
    Module:entry(Word, Category, Place).

%!  sentence_words(+Grammar, +Sentence, +Options, -Graph, -Words:list) is det.
%
%   Sentence is text, a list of words, or a graph. Graph has its words without
%   heads, and Words has w(Position, Form, Categories) for each. With the option
%   gold_tags(true), a word's category is its tag in the graph.

sentence_words(Grammar, Sentence, Options, Graph, Words) :-
    grammar_parts(Grammar, Vocabulary, Module),
    (   subsumes_term(graph(_, _), Sentence)
    ->  must_be_graph(Sentence),
        unparsed_graph(Sentence, Graph)
    ;   memberchk(gold_tags(true), Options)
    ->  raise(usage, no_gold_tags)
    ;   sentence_readings(Vocabulary, Sentence, [Forms|_]),
        words_graph(Forms, Graph)
    ),
    Graph = graph(Tokens, _),
    length(Tokens, Length),
    within_limit(sentence_length, Length),
    (   memberchk(gold_tags(true), Options)
    ->  maplist(tagged_word, Tokens, Words)
    ;   maplist(listed_word(Module), Tokens, Words)
    ).

tagged_word(token(Id, Form, _, Tag, _, _, _, _, _, _), w(Id, Form, [Tag])) :-
    (   Tag == '_'
    ->  raise(usage, no_gold_tags)
    ;   true
    ).

listed_word(Module, token(Id, Form, _, _, _, _, _, _, _, _), w(Id, Form, Categories)) :-
    composed(Form, Text),
    atom_string(Word, Text),
    findall(Category, Module:entry(Word, Category, _), Categories).

%!  word_position(+Word, -Position:integer) is det.
%!  word_form(+Word, -Form:atom) is det.
%
%   Word is one of those of sentence_words/5.

word_position(w(Position, _, _), Position).

word_form(w(_, Form, _), Form).

%!  drule_text(+Rule, -Text:string) is det.
%
%   Text shows a term as the file has it, with letters for its variables.

drule_text(Rule, Text) :-
    copy_term(Rule, Named),
    numbervars(Named, 0, _, [singletons(true)]),
    format(string(Text), '~W',
           [Named, [quoted(true), numbervars(true), spacing(next_argument)]]).
