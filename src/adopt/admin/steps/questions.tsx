/**
 * The questions that a scan can raise.
 */
import { RadioControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../book/model/format';
import { Question } from '../../../library/dialog/question';
import { isPost, settings, type Finding, type Order } from '../model';

const MAX_EXAMPLES = 3;

interface OrderProps {
	findings: Finding[];
	/** Gets no order if the site has both. */
	onAnswer: ( order?: Order ) => void;
	onBack: () => void;
}

export function OrderQuestion( { findings, onAnswer, onBack }: OrderProps ) {
	// No default: accepting a wrong one would swap every title with its author.
	const [ answer, setAnswer ] = useState< { order?: Order } >();

	return (
		<Question
			title={ __( 'Title or author first?', 'flyleaf' ) }
			canContinue={ !! answer }
			onContinue={ () => onAnswer( answer?.order ) }
			onBack={ onBack }
		>
			<p>
				{ __(
					'Some of your titles can be read either way:',
					'flyleaf'
				) }
			</p>
			<ul className="flyleaf-adopt__points">
				{ findings
					.filter( ( { needsOrder } ) => needsOrder )
					.slice( 0, MAX_EXAMPLES )
					.map( ( { postId, postTitle } ) => (
						<li key={ postId }>{ postTitle }</li>
					) ) }
			</ul>
			<OrderControl
				isAnswered={ !! answer }
				order={ answer?.order }
				onChange={ ( order ) => setAnswer( { order } ) }
			/>
		</Question>
	);
}

interface ControlProps {
	isAnswered?: boolean;
	order?: Order;
	onChange: ( order?: Order ) => void;
}

export function OrderControl( {
	isAnswered = true,
	order,
	onChange,
}: ControlProps ) {
	return (
		<RadioControl
			id="flyleaf-adopt-order"
			label={ __( 'In a title with a dash', 'flyleaf' ) }
			selected={ isAnswered ? ( order ?? 'both' ) : undefined }
			onChange={ ( value ) =>
				onChange( value === 'both' ? undefined : ( value as Order ) )
			}
			options={ [
				{
					value: 'title-first',
					label: __(
						'The book comes first: Emma – Jane Austen',
						'flyleaf'
					),
				},
				{
					value: 'author-first',
					label: __(
						'The author comes first: Jane Austen – Emma',
						'flyleaf'
					),
				},
				{
					value: 'both',
					label: __( 'It varies. I will check each one', 'flyleaf' ),
				},
			] }
		/>
	);
}

interface OtherTypeProps {
	findings: Finding[];
	/** Gets those that may be adopted. */
	onAnswer: ( findings: Finding[] ) => void;
	onBack: () => void;
}

// Asks whether reviews of a plugin's own post type may become posts.
export function OtherTypeQuestion( {
	findings,
	onAnswer,
	onBack,
}: OtherTypeProps ) {
	const [ answer, setAnswer ] = useState< string >();
	const others = findings.filter( ( finding ) => ! isPost( finding ) );
	const plugin = others
		.map( ( { source } ) => settings.sources[ source ] )
		.find( Boolean );

	return (
		<Question
			title={ sprintf(
				/* translators: 1: A number of reviews. 2: A plugin's name. */
				_n(
					'%1$s review from %2$s is not a post',
					'%1$s reviews from %2$s are not posts',
					others.length,
					'flyleaf'
				),
				formatNumber( others.length ),
				plugin ?? __( 'a plugin', 'flyleaf' )
			) }
			canContinue={ !! answer }
			onContinue={ () =>
				onAnswer(
					answer === 'yes' ? findings : findings.filter( isPost )
				)
			}
			onBack={ onBack }
		>
			<p>
				{ __(
					'The plugin keeps its reviews apart from your posts, and they disappear whenever it is off. Only posts can be in your library. If you make them posts:',
					'flyleaf'
				) }
			</p>
			<ul className="flyleaf-adopt__points">
				<li>
					{ __(
						'They keep their text, dates, images and comments.',
						'flyleaf'
					) }
				</li>
				<li>
					{ __(
						'They get new addresses, and each old address redirects permanently to the new one.',
						'flyleaf'
					) }
				</li>
				<li>
					{ __(
						'They leave the plugin’s own lists, and show among your other posts.',
						'flyleaf'
					) }
				</li>
				<li>{ __( 'Undo turns them back.', 'flyleaf' ) }</li>
			</ul>
			<RadioControl
				id="flyleaf-adopt-make-posts"
				label={ __( 'What to do with them', 'flyleaf' ) }
				hideLabelFromVision
				selected={ answer }
				onChange={ setAnswer }
				options={ [
					{ value: 'yes', label: __( 'Make them posts', 'flyleaf' ) },
					{
						value: 'no',
						label: __( 'Leave them as they are', 'flyleaf' ),
					},
				] }
			/>
		</Question>
	);
}
