import { RadioControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { Question } from '../../../library/dialog/question';
import type { Finding, Order } from '../types';

const MAX_EXAMPLES = 3;

interface Props {
	findings: Finding[];
	/** Gets no order if the site has both. */
	onAnswer: ( order?: Order ) => void;
	onBack: () => void;
}

export function OrderQuestion( { findings, onAnswer, onBack }: Props ) {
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
