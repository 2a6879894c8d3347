:- module(hornparse_default_templates,
          [ template/2                  % ?Classifier, ?Values
          ]).

/** <module> The features that are used unless others are given

A copy of this file will do for the option `templates`. The addresses,
attributes and measures are listed in docs/dependency-training.md. A saved model
has its own templates, so these may change.
*/

%!  template(?Classifier:atom, ?Values:list) is nondet.
%
%   Each combination of Values is a feature of Classifier.

% Single words
template(transition, [form(s0)]).
template(transition, [lemma(s0), upos(s0)]).
template(transition, [tag(s0)]).
template(transition, [suffix(3, s0)]).
template(transition, [form(n0)]).
template(transition, [lemma(n0), upos(n0)]).
template(transition, [tag(n0)]).
template(transition, [suffix(3, n0)]).
template(transition, [form(n1)]).
template(transition, [tag(n1)]).
template(transition, [form(n2)]).
template(transition, [upos(s0), attached]).

% The two words that an arc would join
template(transition, [lemma(s0), lemma(n0)]).
template(transition, [lemma(s0), upos(s0), upos(n0)]).
template(transition, [lemma(n0), upos(s0), upos(n0)]).
template(transition, [xpos(s0), xpos(n0), attached]).
template(transition, [tag(s0), upos(n0)]).
template(transition, [upos(s0), tag(n0)]).
template(transition, [marker(s0), marker(n0)]).
template(transition, [shape(s0), shape(n0), upos(s0), upos(n0)]).
template(transition, [last_move, upos(s0), upos(n0)]).

% Morphology
template(transition, [upos(s0), upos(n0), feature('Case', s0), feature('Case', n0)]).
template(transition, [upos(s0), upos(n0), feature('VerbForm', s0), feature('VerbForm', n0)]).
template(transition, [upos(s0), upos(n0), agree(feature('Case'), s0, n0),
                      agree(feature('Number'), s0, n0), agree(feature('Gender'), s0, n0)]).
template(transition, [upos(s1), upos(n0), agree(feature('Case'), s1, n0),
                      agree(feature('Number'), s1, n0)]).

% What lies between them
template(transition, [lemma(s0), distance]).
template(transition, [lemma(n0), distance]).
template(transition, [upos(s0), upos(n0), distance]).
template(transition, [marker(s0), upos(n0), marks_between]).
template(transition, [upos(s0), upos(n0), verbs_between]).
template(transition, [upos(previous(s0)), upos(s0), upos(n0)]).
template(transition, [upos(s0), upos(next(s0)), upos(n0)]).
template(transition, [upos(s0), upos(previous(n0)), upos(n0)]).

% Further on in the buffer
template(transition, [xpos(n0), xpos(n1)]).
template(transition, [form(n0), upos(n1)]).
template(transition, [upos(n0), form(n1)]).
template(transition, [upos(n0), upos(n1), upos(n2)]).
template(transition, [upos(s0), upos(n0), upos(n1)]).
template(transition, [xpos(s0), xpos(n0), xpos(n1)]).
template(transition, [marker(s0), upos(n0), marker(n1)]).
template(transition, [upos(n0), upos(n1), upos(n2), upos(n3)]).
template(transition, [upos(n0), upos(next_kind), upos(s0)]).
template(transition, [upos(n0), marker(next_kind)]).
template(transition, [loose, remaining, attached]).

% Further down in the stack
template(transition, [lemma(s1), attached]).
template(transition, [xpos(s1), attached]).
template(transition, [upos(s1), upos(s0), upos(n0), attached]).
template(transition, [marker(s1), upos(s0), upos(n0)]).
template(transition, [upos(s2), upos(s1), upos(s0)]).
template(transition, [xpos(headless), xpos(n0)]).
template(transition, [upos(headless), left_tags(headless), upos(n0)]).

% The dependents so far
template(transition, [form(left(s0))]).
template(transition, [form(right(s0))]).
template(transition, [form(left(n0))]).
template(transition, [upos(s0), upos(left(s0)), upos(n0)]).
template(transition, [upos(s0), upos(right(s0)), upos(n0)]).
template(transition, [upos(s0), upos(n0), upos(left(n0))]).
template(transition, [marker(left(s0)), upos(s0), upos(n0)]).
template(transition, [marker(left(n0)), upos(s0), upos(n0)]).
template(transition, [lemma(s0), marker(left(n0))]).
template(transition, [lemma(s1), marker(left(n0))]).
template(transition, [lemma(n0), marker(left(n0))]).
template(transition, [xpos(s0), xpos(n0), marker(left(n0))]).
template(transition, [marker(left(s0)), marker(left(n0)), upos(s0)]).
template(transition, [upos(s1), upos(s0), marker(left(n0)), attached]).
template(transition, [marker(left(n0)), marker(left2(n0)), upos(n0)]).
template(transition, [marker(left(s0)), marker(left2(s0)), upos(s0)]).
template(transition, [upos(s0), upos(right(s0)), upos(right2(s0))]).
template(transition, [upos(s0), right_count(s0)]).
template(transition, [xpos(s0), left_count(s0)]).
template(transition, [xpos(n0), left_count(n0)]).
template(transition, [lemma(s0), right_tags(s0)]).
template(transition, [upos(s0), left_tags(s0), attached]).
template(transition, [upos(s0), right_tags(s0)]).
template(transition, [upos(n0), left_tags(n0)]).
template(transition, [marker(s0), upos(n0), left_tags(n0)]).
template(transition, [upos(s0), left_tags(s0), upos(n0)]).

% Naming an arc
template(relation, [form(word), side]).
template(relation, [lemma(word), upos(head)]).
template(relation, [lemma(head), upos(word), side]).
template(relation, [lemma(word), lemma(head)]).
template(relation, [tag(word), side]).
template(relation, [tag(head), upos(word), side]).
template(relation, [suffix(3, word), upos(word)]).
template(relation, [xpos(word), xpos(head), side]).
template(relation, [upos(word), upos(head), distance]).
template(relation, [upos(word), upos(head), shape(word), shape(head)]).
template(relation, [upos(word), upos(head), side, feature('Case', word)]).
template(relation, [upos(word), upos(head), side, agree(feature('Case'), word, head),
                    agree(feature('Number'), word, head)]).
template(relation, [upos(word), upos(head), upos(head(head))]).
template(relation, [upos(word), upos(head), marker(first(word))]).
template(relation, [upos(word), upos(head), marker(second(word))]).
template(relation, [lemma(head), marker(first(word))]).
template(relation, [form(first(word)), upos(word)]).
template(relation, [upos(word), marker(last(word))]).
template(relation, [upos(word), marker(first(head)), side]).
template(relation, [upos(word), upos(head), left_tags(word)]).
template(relation, [upos(word), side, right_tags(word)]).
template(relation, [upos(word), side, left_tags(head)]).
template(relation, [upos(word), side, right_tags(head)]).
template(relation, [upos(word), side, last_relation]).
template(relation, [upos(word), side, tag(right_sibling)]).
template(relation, [upos(word), form(right_sibling)]).
template(relation, [upos(word), marker(left_sibling)]).
template(relation, [upos(word), form(previous)]).
template(relation, [upos(word), form(next)]).
template(relation, [form(word), upos(next)]).

% The part of speech
template(upos, [form(word)]).
template(upos, [shape(word), shape(previous)]).
template(upos, [usual_tags(word)]).
template(upos, [suffix(1, word)]).
template(upos, [suffix(2, word)]).
template(upos, [suffix(3, word)]).
template(upos, [suffix(4, word)]).
template(upos, [prefix(1, word)]).
template(upos, [prefix(2, word)]).
template(upos, [prefix(3, word)]).
template(upos, [shape(word), usual_tags(word)]).
template(upos, [shape(word), shape(next)]).
template(upos, [tag1]).
template(upos, [tag1, tag2]).
template(upos, [tag1, form(word)]).
template(upos, [tag1, usual_tags(word)]).
template(upos, [tag1, usual_tags(next)]).
template(upos, [tag1, suffix(2, word)]).
template(upos, [form(previous)]).
template(upos, [form(next)]).
template(upos, [form(previous2)]).
template(upos, [form(next2)]).
template(upos, [suffix(3, previous)]).
template(upos, [suffix(3, next)]).
template(upos, [usual_tags(word), usual_tags(next)]).
template(upos, [usual_tags(next), usual_tags(next2)]).
template(upos, [form(word), usual_tags(next)]).
template(upos, [form(word), form(next)]).
template(upos, [form(previous), form(word)]).

% XPOS and features
template(morphology, [upos(word), form(word)]).
template(morphology, [upos(word), shape(word)]).
template(morphology, [upos(word), suffix(1, word)]).
template(morphology, [upos(word), suffix(2, word)]).
template(morphology, [upos(word), suffix(3, word)]).
template(morphology, [upos(word), suffix(4, word)]).
template(morphology, [upos(word), prefix(2, word)]).
template(morphology, [upos(word), tag1]).
template(morphology, [upos(word), tag2]).
template(morphology, [upos(word), upos(previous), upos(next)]).
template(morphology, [upos(word), form(previous)]).
template(morphology, [upos(word), form(previous2)]).
template(morphology, [upos(word), form(next)]).
template(morphology, [upos(word), suffix(2, next), upos(next)]).
template(morphology, [upos(word), form(word), upos(next)]).
template(morphology, [upos(word), suffix(2, word), tag1]).

% Whether to cut between two characters: the characters
template(token, [rule, form(before1)]).
template(token, [rule, form(after1)]).
template(token, [rule, form(before2)]).
template(token, [rule, form(after2)]).
template(token, [rule, form(before1), form(after1)]).
template(token, [rule, form(before2), form(before1)]).
template(token, [rule, form(after1), form(after2)]).
template(token, [rule, form(before2), form(before1), form(after1)]).
template(token, [rule, form(before1), form(after1), form(after2)]).
template(token, [rule, form(after1), form(after2), form(after3)]).
template(token, [rule, shape(before2), shape(before1), shape(after1), shape(after2)]).
template(token, [rule, form(before1), left_length, right_length]).
template(token, [rule, form(after1), right_length]).
template(token, [rule, form(after1), form(after2), right_length]).

% The runs, or their parts on the two sides
template(token, [rule, form(left)]).
template(token, [rule, form(right)]).
template(token, [rule, form(left), form(right)]).
template(token, [rule, form(left), form(after1)]).
template(token, [rule, form(left), marker(right), marker(right2)]).
template(token, [rule, marker(left2), marker(left), form(right)]).
template(token, [rule, form(left2), form(left), marker(right)]).
template(token, [rule, marker(left), form(right), form(right2)]).
template(token, [rule, marker(left2), marker(left), marker(right), marker(right2)]).
template(token, [rule, shape(left), shape(right), shape(following)]).
template(token, [rule, shape(left2), shape(left), shape(right)]).
template(token, [rule, form(left), form(right), shape(following)]).
template(token, [rule, form(left), suffix(2, right)]).
template(token, [rule, form(left), form(left2)]).

% Known words, and the word so far
template(token, [rule, usual_tags(left), usual_tags(right)]).
template(token, [rule, usual_tags(left2), usual_tags(left)]).
template(token, [rule, usual_tags(right), usual_tags(right2)]).
template(token, [rule, form(left), usual_tags(right)]).
template(token, [rule, usual_tags(left), form(right)]).
template(token, [rule, ending, beginning, across]).
template(token, [rule, across, so_far_known]).
template(token, [rule, so_far, so_far_known, beginning]).
template(token, [rule, form(before1), so_far, last_cut]).
template(token, [rule, form(after1), so_far, so_far_known]).
template(token, [rule, form(after1), beginning]).
template(token, [rule, form(before1), stem, so_far]).
template(token, [rule, stem, so_far_known, last_cut]).

% What a segment stands for
template(spelling, [form(word)]).
template(spelling, [form(word), form(next)]).
template(spelling, [form(word), form(previous)]).
template(spelling, [form(previous)]).
template(spelling, [form(next)]).
template(spelling, [usual_tags(previous)]).
template(spelling, [usual_tags(next), usual_tags(next2)]).
template(spelling, [suffix(1, next)]).
template(spelling, [suffix(2, next)]).
template(spelling, [prefix(1, next)]).
template(spelling, [form(next2)]).
template(spelling, [suffix(1, previous)]).

% Whether a sentence ends
template(sentence, [rule, form(left)]).
template(sentence, [rule, form(right), shape(right)]).
template(sentence, [rule, form(left2), marker(left)]).
template(sentence, [rule, form(left), shape(right)]).
template(sentence, [rule, form(left), form(right)]).
template(sentence, [rule, form(left2), form(left)]).
template(sentence, [rule, form(right), form(right2), shape(right)]).
template(sentence, [rule, marker(left), marker(right), spacing]).
template(sentence, [rule, marker(left2), marker(left), shape(right), spacing]).
template(sentence, [rule, shape(left2), shape(left), shape(right)]).
template(sentence, [rule, shape(left), shape(right), shape(right2)]).
template(sentence, [rule, shape(right), shape(right2), shape(right3)]).
template(sentence, [rule, shape(left3), shape(left2), marker(left)]).
template(sentence, [rule, usual_tags(left), usual_tags(right), shape(right)]).
template(sentence, [rule, usual_tags(left2), marker(left), usual_tags(right)]).
template(sentence, [rule, usual_tags(right), usual_tags(right2), shape(right)]).
template(sentence, [rule, usual_tags(left), form(right)]).
template(sentence, [rule, form(left), usual_tags(right)]).
template(sentence, [rule, marker(left), shape(right), so_far]).
template(sentence, [rule, form(first), marker(left), so_far]).
template(sentence, [rule, form(first), shape(right), marker(left)]).
