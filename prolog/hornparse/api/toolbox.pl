:- module(hornparse_toolbox,
          [ check_grammar/2,            % +Grammar, -Remarks
            check_grammar/3,            % +Grammar, -Remarks, +Options
            generate_sentence/2,        % +Grammar, -Words
            generate_sentence/3         % +Grammar, -Words, +Options
          ]).
:- reexport('../grammar/transforms/transform', except([binary_rules/2])).
:- reexport('../formats/grammars/grammar_writer').
:- autoload(library(apply), [exclude/3]).
:- use_module(library(lists), [append/3, selectchk/3]).
:- use_module('../formats/grammars/grammar_file',
              [ grammar_source/2, loading_options/1, read_statements/3, statements_grammar/3
              ]).
:- use_module('../support/options', [known_options/2]).
:- use_module('../text/reading', [source_name/2]).
:- use_module('../grammar/grammar', [free_grammar/1, grammar_start/2]).
:- use_module('../strategies/tasks', [start_category/3]).
:- autoload('../toolbox/check', [grammar_remarks/2, rewriting_remarks/3]).
:- autoload('../toolbox/generation/generate', [generated_words/4]).

/** <module> The grammar writer's tools

What is exported here is public, through library(hornparse).
*/

%!  check_grammar(+Grammar, -Remarks:list) is det.
%!  check_grammar(+Grammar, -Remarks:list, +Options) is det.
%
%   Grammar is a loaded grammar, or a source with Options as load_grammar/3
%   takes them; only a source can have rules with several symbols on the left.
%   Remarks are terms `remark(Level, Subject, Place)`, which finding_text/2
%   words. The first is the class. Subjects of the level `note` are
%
%     - class(Class, Rule): regular(Side), context_free(Form),
%       `context_sensitive`, `unrestricted` or unification(BackboneClass);
%       Rule keeps the grammar out of the next smaller class
%     - notation(Name, Words, Start, Weights): how the file was read; only with
%       the option reading(true)
%     - left_recursion(Kind, Rule, Next): `direct`, `indirect` or `hidden`
%     - empty(Symbol, How): `direct` or `indirect`
%     - backbone_cycle(Symbols): one that arguments or features may rule out
%
%   and those of the level `warning` are
%
%     - undefined(Symbol, Guess): typo(Names), arity(Symbols), `word` or `none`
%     - unproductive(Symbol, Cause): `undefined` or `endless`
%     - unreachable(Symbol, Start, Relation): `above` Start, or `apart`
%     - doubt(Doubt): the file can be read in two ways, and one was taken
%     - no_lexicon(Words): the only words are spelt like categories
%     - cycle(Symbols)
%     - unmatched(Category): no rule's head unifies with it

check_grammar(Grammar, Remarks) :-
    check_grammar(Grammar, Remarks, []).

check_grammar(Given, Remarks, Options0) :-
    (   is_list(Options0),
        selectchk(reading(Wanted), Options0, Options)
    ->  true
    ;   Wanted-Options = false-Options0
    ),
    loading_options(Options),
    all_remarks(Given, Options, All),
    (   Wanted == true
    ->  Remarks = All
    ;   exclude(subsumes_term(remark(_, notation(_, _, _, _), _)), All, Remarks)
    ).

all_remarks(Given, Options, Remarks) :-
    (   subsumes_term(grammar(_), Given)
    ->  grammar_remarks(Given, Remarks)
    ;   grammar_source(Given, Source),
        read_statements(Source, Options, Statements),
        (   memberchk(rewriting(_, _, _), Statements)
        ->  ignore(( memberchk(start(Start), Options)
                   ; memberchk(start(Start, _), Statements)
                   )),
            rewriting_remarks(Statements, Start, Remarks)
        ;   source_name(Given, Name),
            append(Options, [name(Name)], Named),
            statements_grammar(Statements, Named, Grammar),
            call_cleanup(once(grammar_remarks(Grammar, Found)),
                         free_grammar(Grammar)),
            Remarks = Found
        )
    ).

%!  generate_sentence(+Grammar, -Words:list(atom)) is nondet.
%!  generate_sentence(+Grammar, -Words:list(atom), +Options) is nondet.
%
%   Words is a sentence of Grammar. Each comes once, and shorter ones first.
%   Options:
%
%     - start(Category): make phrases of this category
%     - min_length(Count), max_length(Count)
%     - random(true): draw sentences without end, by the rules' probabilities
%       if they have any
%     - seed(Integer): the same, repeatably

generate_sentence(Grammar, Words) :-
    generate_sentence(Grammar, Words, []).

generate_sentence(Grammar, Words, Options) :-
    known_options(Options, [start, min_length, max_length, random, seed]),
    (   memberchk(start(Given), Options)
    ->  start_category(Grammar, Given, Start)
    ;   grammar_start(Grammar, Start)
    ),
    generated_words(Grammar, Start, Options, Words).
