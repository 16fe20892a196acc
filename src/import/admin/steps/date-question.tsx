import { RadioControl } from '@wordpress/components';
import { useState } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import type { DateOrder } from '../../types';
import { Question } from '../../../library/dialog/question';

interface Props {
	example: string;
	onChoose: ( order: DateOrder ) => void;
	onBack: () => void;
}

export function DateQuestion( { example, onChoose, onBack }: Props ) {
	// No default: accepting a wrong one would misdate every review.
	const [ order, setOrder ] = useState< DateOrder >();

	return (
		<Question
			title={ __( 'Day or month first?', 'flyleaf' ) }
			canContinue={ !! order }
			onContinue={ () => order && onChoose( order ) }
			onBack={ onBack }
		>
			<p>
				{ sprintf(
					/* translators: %s: A date, such as 03/04/2022. */
					__(
						'This file has dates such as %s, which can be read either way.',
						'flyleaf'
					),
					example
				) }
			</p>
			<RadioControl
				id="flyleaf-import-date-order"
				label={ __( 'Order of dates', 'flyleaf' ) }
				hideLabelFromVision
				selected={ order }
				onChange={ ( value ) => setOrder( value as DateOrder ) }
				options={ [
					{
						value: 'dmy',
						label: __( 'Day first: 03/04 is 3 April', 'flyleaf' ),
					},
					{
						value: 'mdy',
						label: __( 'Month first: 03/04 is March 4', 'flyleaf' ),
					},
				] }
			/>
		</Question>
	);
}
