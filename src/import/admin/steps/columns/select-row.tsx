interface Props {
	id: string;
	label: string;
	description: string;
	value: string;
	options: { value: string; label: string }[];
	isDisabled?: boolean;
	onChange: ( value: string ) => void;
}

// A menu with its label and description beside it. SelectControl would drop `aria-describedby`.
export function SelectRow( props: Props ) {
	const { id, label, description, value, options, isDisabled, onChange } =
		props;

	return (
		<div className="flyleaf-dialog__row flyleaf-import__choice">
			<label htmlFor={ id }>{ label }</label>
			<p id={ `${ id }-description` }>{ description }</p>
			<select
				id={ id }
				aria-describedby={ `${ id }-description` }
				disabled={ isDisabled }
				value={ value }
				onChange={ ( event ) => onChange( event.target.value ) }
			>
				{ options.map( ( option ) => (
					<option key={ option.value } value={ option.value }>
						{ option.label }
					</option>
				) ) }
			</select>
		</div>
	);
}
